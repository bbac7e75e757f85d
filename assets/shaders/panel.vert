layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texturePoint;
layout(location = 2) in vec4 colour;

uniform vec3 screen;

out vec2 uv;
out vec4 shade;

void main() {
    uv = texturePoint;
    shade = colour;
    gl_Position = vec4(2.0 * position.x / screen.x - 1.0, 1.0 - 2.0 * position.y / screen.y, 0.0, 1.0);
}
