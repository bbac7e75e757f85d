in vec2 fromCentre;
in vec2 world;
in vec3 inShadowMap;

uniform vec3 backdrop;
uniform float gridPitch;

out vec4 fragment;

// The floor is the backdrop itself, with a shadow and a faint grid that fade out before its edge.
void main() {
    float near = 1.0 - smoothstep(0.1, 1.0, dot(fromCentre, fromCentre));
    vec2 cell = world / gridPitch;
    vec2 pixels = abs(fract(cell - 0.5) - 0.5) / fwidth(cell);
#ifdef FINE
    pixels *= 0.6;
#endif
    float line = 1.0 - min(min(pixels.x, pixels.y), 1.0);
    float shade = 1.0 - sunlight(inShadowMap, 0.006);
    fragment = vec4(backdrop * (1.0 - near * (0.07 * line + shade * vec3(0.27, 0.25, 0.22))), 1.0);
}
