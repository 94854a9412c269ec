export { DeckWalker, type DeckWalkerOptions } from "./deckWalker.js";
export { Swimmer, type SwimmerOptions } from "./swimmer.js";
