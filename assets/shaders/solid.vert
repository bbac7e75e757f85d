layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in vec3 colour;
layout(location = 3) in vec3 finish;

uniform mat4 model;
uniform mat4 viewProjection;
uniform mat4 lightProjection;
uniform float shadowTexel;

out vec3 world;
out vec3 worldNormal;
out vec3 inShadowMap;
flat out vec3 albedo;
flat out vec3 surface;

void main() {
    world = (model * vec4(position, 1.0)).xyz;
    worldNormal = normalize(mat3(model) * normal);
    // Looking the shadow up a little off the surface stops it from shading itself.
    inShadowMap = (lightProjection * vec4(world + worldNormal * shadowTexel, 1.0)).xyz * 0.5 + 0.5;
    albedo = colour;
    surface = finish;
    gl_Position = viewProjection * vec4(world, 1.0);
}
