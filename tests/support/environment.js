// Jest's environment for every test.
import { constants, createContext } from "node:vm";
import { TestEnvironment } from "jest-environment-node";

/** What the sandbox takes from Node, though it has its own. */
const SHARED_CLASSES = ["ArrayBuffer", "Uint8Array"];

export default class Environment extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    // Node has this from 20.18.
    if (constants?.DONT_CONTEXTIFY) this.#usePlainGlobal(config.projectConfig);
  }

  /** Jest's global object is a proxy, which makes each use of Infinity or Float64Array in the model's loops a call into Node. */
  #usePlainGlobal(config) {
    const global = createContext(constants.DONT_CONTEXTIFY);
    for (const key of Reflect.ownKeys(this.global)) {
      const descriptor = Object.getOwnPropertyDescriptor(this.global, key);
      if (descriptor && (!(key in global) || SHARED_CLASSES.includes(key))) Object.defineProperty(global, key, descriptor);
    }
    global.global = global;
    global.Error.stackTraceLimit = this.global.Error.stackTraceLimit;
    this.context = this.global = global;
    this.moduleMocker = new this.moduleMocker.constructor(global);
    this.fakeTimersModern = new this.fakeTimersModern.constructor({ config, global });
  }
}
