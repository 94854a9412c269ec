// Jest's global teardown.
import { host } from "./sharedChromium.js";

export default () => host.close();
