layout(location = 0) in vec3 position;

uniform mat4 placed;

void main() {
    gl_Position = placed * vec4(position, 1.0);
}
