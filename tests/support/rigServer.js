// The example's server, which tells its parent where it is, and on request what its water is like.
import { launch } from "../../examples/multiplayer/launch.js";

const { url, world } = await launch(0);
const { ocean } = world;
const grid = (x, z, width, depth) => Array.from({ length: 400 }, (_, i) => [x + (width * ((i % 20) - 9.5)) / 20, z + (depth * (Math.floor(i / 20) - 9.5)) / 20]);

process.on("message", () => {
  const ships = ocean.components.filter((component) => component.getClassName() === "ShipMotion");
  const astern = ships.flatMap(({ node: { position }, heading, hydrostatics: { length } }) => grid(position.x - length * Math.sin(heading), position.z - length * Math.cos(heading), 3 * length, 3 * length));
  const points = [...astern, ...grid(0, -55, 400, 110)];
  const answer = {
    time: ocean.time,
    isTransitioning: ocean.model.isTransitioning,
    points,
    heights: points.map(([x, z]) => ocean.getHeightAt(x, z)),
    ships: Object.fromEntries(ships.map(({ name, node, speed, heading }) => [name, { place: node.position.asArray(), speed, heading }])),
  };
  process.send({ answer });
});
process.on("disconnect", () => process.exit());
process.send({ answer: url });
