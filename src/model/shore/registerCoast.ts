import { registerCoast } from "./coast.js";

registerCoast();
