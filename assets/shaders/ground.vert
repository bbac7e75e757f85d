layout(location = 0) in vec3 position;

uniform mat4 model;
uniform mat4 viewProjection;
uniform mat4 lightProjection;

out vec2 fromCentre;
out vec2 world;
out vec3 inShadowMap;

void main() {
    vec4 at = model * vec4(position, 1.0);
    fromCentre = position.xy;
    world = at.xy;
    inShadowMap = (lightProjection * at).xyz * 0.5 + 0.5;
    gl_Position = viewProjection * at;
}
