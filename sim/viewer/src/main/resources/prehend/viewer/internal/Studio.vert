uniform mat4 g_WorldMatrix;
uniform mat4 g_ViewProjectionMatrix;

in vec3 inPosition;
in vec3 inNormal;
out vec3 position;
out vec3 normal;

void main() {
  vec4 inWorld = g_WorldMatrix * vec4(inPosition, 1.0);
  position = inWorld.xyz;
  normal = mat3(g_WorldMatrix) * inNormal;
  gl_Position = g_ViewProjectionMatrix * inWorld;
}
