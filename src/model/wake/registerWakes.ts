import { registerWakes } from "./wakeField.js";

registerWakes();
