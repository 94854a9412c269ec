// Jest's global teardown.
import { pool } from "./sharedChromium.js";

export default () => pool.close();
