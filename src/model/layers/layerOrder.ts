/** Layers act on the open sea from the lowest number up, in queries and in shaders alike. Equals act in the order of their adding. */
export const LayerOrder = { noSea: 0, lakes: 1, shore: 2, rivers: 3, local: 4, wakes: 5, custom: 6, dry: 7, ripples: 8, rain: 9 } as const;
