in vec3 world;
in vec3 worldNormal;
in vec3 inShadowMap;
flat in vec3 albedo;
flat in vec3 surface; // metal, roughness, hatched

uniform vec3 eye;
uniform vec3 toLight;
uniform vec4 tint;
uniform vec3 look; // glow, selected, opacity
uniform float hatchPitch;

out vec4 fragment;

// A photographer's studio: a dim floor, a bright ceiling and a strip light. Roughness blurs it.
float studio(vec3 towards, float blur) {
    float sky = smoothstep(-0.12 - blur, 0.16 + blur, towards.z);
    float strip = 1.0 - smoothstep(0.0, 0.16 + blur, abs(towards.z - 0.5));
    float side = dot(towards, toLight);
    return mix(0.25 + 0.3 * towards.z * towards.z, 0.56, sky) + 0.6 * strip * (1.0 - blur) + 0.2 * side * side;
}

void main() {
    vec3 n = normalize(worldNormal);
    vec3 v = normalize(eye - world);
    vec3 base = mix(albedo, tint.rgb, tint.a);
    float metal = surface.x * (1.0 - 0.75 * tint.a);
    float rough = surface.y;
    float stripe = abs(fract(dot(world, vec3(1.0, 0.83, 0.61)) / hatchPitch) - 0.5);
    base *= 1.0 - 0.62 * surface.z * (1.0 - smoothstep(0.08, 0.2, stripe));

    float sun = max(dot(n, toLight), 0.0) * sunlight(inShadowMap, 0.0016);
    float facing = clamp(dot(n, v), 0.0, 1.0);
    float rim = (1.0 - facing) * (1.0 - facing);
    vec3 mirror = mix(vec3(0.04), base, metal);
    mirror += (1.0 - mirror) * rim * rim * (1.0 - rough) * 0.5;

    // The GGX highlight, with its shadowing term taken as constant.
    float a2 = rough * rough * rough * rough;
    float nh = max(dot(n, normalize(v + toLight)), 0.0);
    float d = nh * nh * (a2 - 1.0) + 1.0;
    float highlight = min(a2 / (4.0 * d * d), 5.0);

    vec3 diffuse = base * (1.0 - 0.72 * metal) * (0.36 + 0.13 * n.z + 0.26 * facing + 0.66 * sun);
    vec3 light = diffuse + mirror * (studio(reflect(-v, n), rough * 0.8) * (0.72 + 0.3 * sun) + 0.5 * highlight * sun);

    float glow = look.x;
    light = light * (1.0 - 0.55 * glow) + glow * vec3(1.25, 0.1 + 0.2 * glow * facing, 0.015) * (0.5 + 0.5 * facing);
    light += look.y * vec3(0.0, 0.16, 0.5) * (0.12 + rim);

    light /= 1.0 + 0.18 * light;
    fragment = vec4(sqrt(light) * 1.04, look.z);
}
