in vec2 uv;
in vec4 shade;

uniform sampler2D image;

out vec4 fragment;

void main() {
    fragment = shade * texture(image, uv);
}
