import { registerInland } from "./inland.js";

registerInland();
