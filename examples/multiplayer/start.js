import { launch } from "./launch.js";

const given = process.argv[2] ?? "2567";
try {
  if (!/^\d+$/.test(given) || Number(given) > 65535) throw new Error(`The port must be a whole number from 0 to 65535, but got "${given}".`);
  const { url } = await launch(Number(given));
  console.log(`The sea is running. Open ${url}drive for a boat of your own, or ${url} for the five channels of a vehicle.`);
} catch (error) {
  console.error(error.code === "EADDRINUSE" ? `Port ${given} is in use. Name another: npm run multiplayer -- 2568` : error.message);
  process.exit(1);
}
