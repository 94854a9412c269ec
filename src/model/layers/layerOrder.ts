/** Layers act on the open sea from the lowest number up, in queries and in shaders alike. Equals act in the order of their adding. */
export const LayerOrder = { shore: 0, wakes: 1, custom: 2, rain: 3 } as const;
