// The twin of sun.glsl. Edit that file, then run "npm run twins".
// The scene's sun, in linear colour.
uniform oceanSunDirection: vec4f; // xyz: towards the sun. w: the share of its light that clouds let through as a beam.
uniform oceanSunColor: vec4f; // rgb: what a white surface that faces the sun would show. w: haze per metre.
