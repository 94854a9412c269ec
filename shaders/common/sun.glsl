// The scene's sun, in linear colour.
uniform vec4 oceanSunDirection; // xyz: towards the sun. w: the share of its light that clouds let through as a beam.
uniform vec4 oceanSunColor; // rgb: what a white surface that faces the sun would show. w: haze per metre.
