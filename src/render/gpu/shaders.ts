/**
 * All lighting is worked out per vertex, so a pixel costs one texture read and one multiply-add. Colours stay in sRGB
 * from the atlas to the screen, which keeps the palette exact and saves two conversions a pixel.
 */
export const VERTEX_SHADER = /* glsl */ `
attribute vec4 lamp;
attribute vec4 tint;
attribute vec4 finish;
uniform vec3 ambient;
uniform vec3 lanternColour;
uniform vec3 lanternAt;
uniform vec3 fogTint;
uniform vec4 fogRing;
uniform float clock;
uniform float flicker;
varying vec2 texel;
varying vec3 times;
varying vec3 plus;
#ifdef BLEND
varying float opacity;
#endif

// A smooth wave from -1 to 1, far cheaper than sin() without a GPU.
vec2 wave(vec2 turns) {
  vec2 ramp = abs(fract(turns) * 2.0 - 1.0);
  return ramp * ramp * (6.0 - 4.0 * ramp) - 1.0;
}

void main() {
  float glow = finish.x, flash = finish.y, pull = finish.z, mist = finish.w;
  vec4 seen = viewMatrix * vec4(position, 1.0);
  gl_Position = projectionMatrix * seen;
  if (pull > 0.0 && seen.z + pull < -1.0) {
    gl_Position.z = -(projectionMatrix[2][2] + projectionMatrix[3][2] / (seen.z + pull)) * gl_Position.w;
  }

  vec2 flutter = wave(clock * vec2(1.3, 3.1) + position.x * vec2(0.07, -0.05) + position.z * vec2(0.04, 0.08));
  vec3 toHero = position - lanternAt;
  float near = max(0.0, 1.0 - dot(toHero, toHero) / 27.0);
  vec3 warm = lamp.rgb * (1.0 + flicker * (flutter.x + 0.6 * flutter.y));
  warm += lanternColour * (near * near * lamp.a * max(0.15, 1.0 - 1.2 * lamp.g));
  vec3 light = mix(ambient * (1.0 - 0.42 * min(1.0, max(warm.r, warm.g))) + warm, vec3(1.0), glow);

  float far = smoothstep(fogRing.z, fogRing.w, distance(position.xz, fogRing.xy));
  vec2 drift = wave(position.xz * 0.055 + 0.17 * wave(position.zx * 0.08 + clock * 0.021) + clock * 0.012);
  vec3 haze = fogTint * (1.0 + (0.22 + 0.3 * drift.x * drift.y) * (1.0 - far));
  float clear = (1.0 - far) * (1.0 - mist);
  texel = uv;
  times = tint.rgb * light * ((1.0 - flash) * clear);
  plus = tint.rgb * (flash * clear);
#ifdef BLEND
  opacity = tint.a * clear;
#else
  plus += haze * (1.0 - clear);
#endif
}`;

export const FRAGMENT_SHADER = /* glsl */ `
uniform sampler2D atlas;
varying vec2 texel;
varying vec3 times;
varying vec3 plus;
#ifdef BLEND
varying float opacity;
#endif

void main() {
#ifdef SMOOTH_EDGES
  // Texels stay square; only the one screen pixel on the seam between two is blended.
  vec2 at = texel * ATLAS_SIZE;
  vec2 seam = floor(at + 0.5);
  vec4 paint = texture2D(atlas, (seam + clamp((at - seam) / max(fwidth(at), 0.001), -0.5, 0.5)) / ATLAS_SIZE);
#else
  vec4 paint = texture2D(atlas, texel);
#endif
#ifdef CUTOUT
  if (paint.a < 0.5) discard;
#endif
  vec3 colour = paint.rgb * times + plus;
#ifdef BLEND
  gl_FragColor = vec4(colour * abs(opacity), max(opacity, 0.0)) * paint.a;
#else
  gl_FragColor = vec4(colour, 1.0);
#endif
}`;
