in vec2 uv;

uniform sampler2D picture;
uniform sampler2D depth;
uniform vec3 planes; // near, far, and the distance to what is looked at
uniform float reach;

out vec4 fragment;

// The inverse of the distance is linear across a flat face, so a pair of samples tells a crease from a slope.
float nearness(ivec2 at) {
    float z = texelFetch(depth, clamp(at, ivec2(0), textureSize(depth, 0) - 1), 0).r;
    return planes.z * mix(1.0 / planes.x, 1.0 / planes.y, z);
}

// Averages 2 x 2 samples into a pixel, darkens corners (ambient occlusion) and draws a fine line round each part.
void main() {
    ivec2 corner = ivec2(gl_FragCoord.xy) * 2;
    vec3 sum = vec3(0.0);
    for (int k = 0; k < 4; k++) {
        ivec2 at = corner + ivec2(k & 1, k >> 1);
        float here = nearness(at);
        float bend = max(
            nearness(at + ivec2(1, 0)) + nearness(at - ivec2(1, 0)),
            nearness(at + ivec2(0, 1)) + nearness(at - ivec2(0, 1))) - 2.0 * here;
        float line = smoothstep(0.0009, 0.0045, bend);
        float hidden = 0.0;
        for (int i = 0; i < 5; i++) {
            float n = float(4 * i + k);
            float radius = (n + 1.5) / 21.0;
            ivec2 offset = ivec2(radius * reach * vec2(cos(2.39996 * n), sin(2.39996 * n)));
            float one = nearness(at + offset) - here;
            float other = nearness(at - offset) - here;
            float apart = max(abs(one), abs(other));
            hidden += clamp((one + other) / (0.0105 * radius), 0.0, 1.0) * (1.0 - smoothstep(0.019, 0.052, apart));
        }
        sum += texelFetch(picture, at, 0).rgb * (1.0 - 0.45 * line) * (1.0 - 0.11 * hidden);
    }
    fragment = vec4(sum / 4.0, 1.0);
}
