import fc from "fast-check";
import { readShaders, symbolOf } from "../../scripts/shaders/translate.js";
import { keptLines, withIncludes } from "../../src/babylon/preprocessor.js";
import { fitToDevice } from "../../src/blocks/linking/fitToDevice.js";
import { link } from "../../src/blocks/linking/linker.js";
import { ShaderStore } from "../../src/blocks/linking/shaderLibrary.js";
import { UniformBlock } from "../../src/blocks/linking/uniformBlock.js";

const SOURCE = `
uniform sampler2D oceanFirst;
uniform sampler2D oceanSecond;
uniform float oceanGain;
const float OCEAN_GIVEN;
varying vec3 oceanWide;
varying vec2 oceanNarrow;
varying vec3 oceanUnread;
void oceanShadeByLayer(inout float sum) {}
void oceanAdd(inout float sum) { sum += oceanGain; }
void oceanDouble(inout float sum) { sum *= OCEAN_GIVEN; }
float oceanOne() { return 0.0; }
float oceanOther() { return 0.0; }
float oceanThird() { return 0.0; }
float oceanReadFirst() { return texture(oceanFirst, vec2(0.0)).r; }
float oceanReadSecond() { return texture(oceanSecond, vec2(0.0)).r; }
float oceanVertex() {
  oceanWide = vec3(1.0);
  oceanNarrow = vec2(2.0);
  oceanUnread = vec3(3.0);
  return 0.0;
}
float oceanFragment() {
  float sum = oceanOne() + oceanOther() + oceanThird();
  oceanShadeByLayer(sum);
#ifdef OCEAN_VARIED
  sum += oceanWide.z + oceanNarrow.y;
#endif
  return sum;
}`;

async function linkerFor(language) {
  const globals = readShaders({ "test.glsl": SOURCE });
  const symbols = Object.fromEntries([...globals].map(([name, node]) => [name, symbolOf(node, globals, language)]));
  const store = new ShaderStore(language);
  await store.loadAsync([{ [language]: async () => ({ symbols }) }]);
  return (features) => link(store, { vertex: ["oceanVertex"], fragment: ["oceanFragment"] }, features);
}

describe.each(["glsl", "wgsl"])("in %s", (language) => {
  let linkWith;
  beforeAll(async () => (linkWith = await linkerFor(language)));

  test("what nothing calls takes no texture, uniform or varying", () => {
    const { textures, uniforms, varyings } = linkWith([]);
    expect([textures.fragment.size, uniforms.floats, varyings]).toEqual([0, 0, 0]);
  });

  test("the varyings that are read are packed, four floats to a slot", () => {
    expect(linkWith([{ switches: ["OCEAN_VARIED"] }]).varyings).toBe(Math.ceil((3 + 2) / 4));
  });

  test("layers are called by their order, and not by when they came", () => {
    const late = { layer: { order: 2, oceanShadeByLayer: "oceanAdd" } };
    const early = { layer: { order: 1, oceanShadeByLayer: "oceanDouble" }, parameters: { OCEAN_GIVEN: 2 } };
    expect(linkWith([late, early]).code.fragment).toMatch(/^oceanDouble\(&?sum\);\noceanAdd\(&?sum\);$/m);
  });

  test("a constant that no feature gives is named", () => {
    expect(() => linkWith([{ layer: { order: 1, oceanShadeByLayer: "oceanDouble" } }])).toThrow(/OCEAN_GIVEN/);
  });

  test("short of textures, the least feature that frees one is left out", () => {
    const features = [
      { replaces: { oceanOne: "oceanReadFirst" }, optional: "contact foam" },
      { replaces: { oceanOther: "oceanReadSecond" }, optional: "reflections" },
      { replaces: { oceanThird: "oceanReadFirst" }, optional: "refraction" },
    ];
    const droppedWith = (fragmentTextures) => fitToDevice(linkWith, features, { fragmentTextures, vertexTextures: 0, varyings: 0 }).dropped;
    expect([2, 1, 0].map(droppedWith)).toEqual([[], ["reflections"], ["refraction", "reflections", "contact foam"]]);
  });
});

test("uniforms lie where std140 puts them, in the order in which they are declared", () => {
  // Size and alignment in floats (OpenGL ES 3.0, section 2.12.6.4).
  const RULES = { float: [1, 1], vec2: [2, 2], vec3: [3, 4], vec4: [4, 4], mat4: [16, 4], "vec3[5]": [20, 4] };
  const property = fc.property(fc.array(fc.constantFrom(...Object.keys(RULES)), { minLength: 1, maxLength: 12 }), (types) => {
    const block = new UniformBlock(new Map(types.map((type, index) => [`u${index}`, ["uniform", type, type]])), "glsl");
    const declared = Array.from(block.declaration.matchAll(/ (u\d+)/g), ([, name]) => name);
    let end = 0;
    const expected = declared.map((name) => {
      const [size, alignment] = RULES[types[name.slice(1)]];
      const offset = alignment * Math.ceil(end / alignment);
      end = offset + size;
      return { name, offset, size };
    });
    expect(block.slots).toEqual(expected);
    expect([declared.length, block.floats]).toEqual([types.length, 4 * Math.ceil(end / 4)]);
  });
  fc.assert(property, { seed: 1 });
});

test("a library that cannot be downloaded says why", async () => {
  const { Logger } = await import("@babylonjs/core/Misc/logger.js");
  Logger.LogLevels = Logger.NoneLogLevel;
  const store = new ShaderStore("glsl");
  expect(await store.loadAsync([{ glsl: () => Promise.reject(new Error("offline")) }])).toBe(false);
  expect(store.error).toMatch(/offline/);
});

test("Babylon's includes and conditions are followed in counting its declarations", () => {
  const includes = { light: "#if defined(LIGHT{X}) && !(FILTER{X} > 1 || defined OFF)\nplain{X}\n#elif defined(LIGHT{X})\nNAME{X}\n#endif" };
  const defines = "#define LIGHT0\n#define LIGHT2\n#define FILTER2 3\n#ifdef NONE\n#define OFF\n#else\nelse\n#endif\n";
  const source = withIncludes(`${defines}#include<light>(NAME,soft)[0..lights]`, includes, { lights: 3 });
  expect(keptLines(source)).toEqual(["else", "plain0", "soft2"]);
});
