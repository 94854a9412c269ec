/** The Met Office's probable heights. It gives no periods: those are of a Pierson-Moskowitz sea of that height. */
const BEAUFORT_HEIGHTS = { 2: 0.2, 3: 0.6, 4: 1, 5: 2, 6: 3, 7: 4, 8: 5.5, 9: 7, 10: 9, 11: 11.5, 12: 14 };
/** Mean height and most probable modal period, from Bales (1983). */
const SEA_STATES = { 2: [0.3, 7.5], 3: [0.88, 7.5], 4: [1.88, 8.8], 5: [3.25, 9.7], 6: [5, 12.4], 7: [7.5, 15], 8: [11.5, 16.4] };

export const TABULATED_SEAS = [
  ...Object.entries(BEAUFORT_HEIGHTS).map(([force, height]) => ({ options: { beaufort: +force }, height, period: 5 * Math.sqrt(height) })),
  ...Object.entries(SEA_STATES).map(([state, [height, period]]) => ({ options: { seaState: +state }, height, period })),
];
