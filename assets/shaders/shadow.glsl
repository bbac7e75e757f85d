uniform sampler2DShadow shadowMap;

// The share of the key light that reaches a point, averaged over a disc of the shadow map.
float sunlight(vec3 at, float radius) {
#ifdef FINE
    float spin = 6.2832 * fract(52.98292 * fract(dot(gl_FragCoord.xy, vec2(0.0671106, 0.0058372))));
    float sum = 0.0;
    for (int i = 0; i < 10; i++) {
        float angle = spin + 2.39996 * float(i);
        vec2 offset = sqrt((float(i) + 0.5) / 10.0) * radius * vec2(cos(angle), sin(angle));
        sum += texture(shadowMap, vec3(at.xy + offset, min(at.z, 1.0)));
    }
    return sum / 10.0;
#else
    return texture(shadowMap, vec3(at.xy, min(at.z, 1.0)));
#endif
}
