// A warm key light that casts shadows, a cool sky, and a weak light at the camera.
uniform vec3 g_CameraPosition;
uniform vec4 m_Colour;
uniform float m_Gloss;
uniform vec4 m_Backdrop;
uniform vec3 m_ToLight;
uniform vec3 m_Centre;
uniform float m_Radius;
uniform mat4 m_LightFromWorld;
uniform sampler2DShadow m_Shadows;

in vec3 position;
in vec3 normal;
out vec4 colour;

const float GAMMA = 2.2;
const vec3 KEY = vec3(0.74, 0.69, 0.61);
const vec3 SKY = vec3(0.25, 0.28, 0.33);
const vec3 GROUND = vec3(0.07, 0.07, 0.08);
const float FILL = 0.16;

// The share of the key light that arrives. The lookup is moved off the surface, which would
// otherwise shadow itself.
float daylight(vec3 n) {
  float texel = 1.0 / float(textureSize(m_Shadows, 0).x);
  vec3 at = 0.5 + 0.5 * (m_LightFromWorld * vec4(position + n * 5.0 * texel * m_Radius, 1.0)).xyz;
  if (any(lessThan(at.xy, vec2(0.0))) || any(greaterThan(at, vec3(1.0)))) {
    return 1.0;
  }
  float lit = 0.0;
  for (int x = -1; x <= 1; x++) {
    for (int y = -1; y <= 1; y++) {
      lit += texture(m_Shadows, at + vec3(vec2(x, y) * texel, -0.5 * texel));
    }
  }
  return lit / 9.0;
}

// 1 on a line of a grid with this spacing [m], fading where the lines come too close to draw.
float grid(float spacing) {
  vec2 cell = position.xy / spacing;
  vec2 width = fwidth(cell);
  vec2 pixels = abs(fract(cell - 0.5) - 0.5) / width;
  return (1.0 - min(1.0, min(pixels.x, pixels.y))) * (1.0 - min(1.0, 4.0 * max(width.x, width.y)));
}

void main() {
  vec3 n = normalize(normal);
  vec3 toEye = normalize(g_CameraPosition - position);
  vec3 albedo = pow(m_Colour.rgb, vec3(GAMMA));
#ifdef FLOOR
  albedo *= 1.0 + 0.25 * grid(0.1) + 0.5 * grid(0.5);
#endif
  float key = max(0.0, dot(n, m_ToLight)) * daylight(n);
  float facing = max(0.0, dot(n, toEye));
  vec3 light = KEY * key + mix(GROUND, SKY, 0.5 + 0.5 * n.z) + FILL * facing;
  float highlight = key * pow(max(0.0, dot(n, normalize(m_ToLight + toEye))), 60.0);
  vec3 shine = m_Gloss * (KEY * highlight + SKY * pow(1.0 - facing, 4.0));
  colour = vec4(pow(albedo * light + shine, vec3(1.0 / GAMMA)), 1.0);
#ifdef FLOOR
  float away = smoothstep(0.5, 2.6, distance(position.xy, m_Centre.xy) / m_Radius);
  colour.rgb = mix(colour.rgb, m_Backdrop.rgb, away);
#endif
}
