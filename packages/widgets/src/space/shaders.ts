// Both take the attributes that `Instances` gives. Colours stay in sRGB throughout, as in the 2D view.

/** `first` is the position and size. `second` is the heading, pitch and roll, then 1 to face the camera instead. */
export const BODY_SHADER = `
  attribute vec4 first, second, rgba, tint;
  varying vec4 paint;
  const vec3 LAMP = normalize(vec3(-0.3, 0.5, 1.0));

  vec2 spun(vec2 v, float angle) {
    return vec2(v.x * cos(angle) - v.y * sin(angle), v.x * sin(angle) + v.y * cos(angle));
  }

  vec3 turned(vec3 v) {
    vec3 angles = radians(second.xyz);
    v.zx = spun(v.zx, angles.z);
    v.yz = spun(v.yz, angles.y);
    v.xy = spun(v.xy, -angles.x);
    return mat3(viewMatrix) * v;
  }

  void main() {
    bool facesCamera = second.w > 0.5;
    vec3 offset = facesCamera ? position : turned(position);
    vec3 seen = (viewMatrix * vec4(first.xyz, 1.0)).xyz + offset * first.w;
    float light = facesCamera ? 1.0 : min(1.0, 0.42 + 0.66 * abs(dot(turned(normal), LAMP)));
    paint = vec4(mix(rgba.rgb, tint.rgb, tint.a) * light, rgba.a);
    gl_Position = projectionMatrix * vec4(seen, 1.0);
  }`

/** `first` is one end and the least width in pixels. `second` is the other end and the width in patches. */
export const STROKE_SHADER = `
  attribute vec4 first, second, rgba;
  uniform vec2 viewport;
  uniform float near;
  varying vec4 paint;

  // A line that passes behind the camera is cut where it does.
  vec4 projected(vec3 end, vec3 other) {
    float limit = -near * 1.01;
    if (end.z > limit && other.z < limit) end = mix(end, other, (limit - end.z) / (other.z - end.z));
    return projectionMatrix * vec4(end, 1.0);
  }

  void main() {
    vec3 from = (viewMatrix * vec4(first.xyz, 1.0)).xyz;
    vec3 to = (viewMatrix * vec4(second.xyz, 1.0)).xyz;
    vec4 a = projected(from, to);
    vec4 b = projected(to, from);
    vec2 along = normalize((b.xy / b.w - a.xy / a.w) * viewport + 1e-6);
    vec4 end = position.x < 0.0 ? a : b;
    float width = max(first.w, second.w * projectionMatrix[1][1] * viewport.y / (2.0 * end.w));
    end.xy += vec2(-along.y, along.x) * position.y * width * 2.0 / viewport * end.w;
    paint = rgba;
    gl_Position = end;
  }`
