import type { WeatherTimeline } from "./weatherTimeline.js";

/** The weather at one moment, blended if it is changing. */
export interface SeaConditions {
  readonly windSpeed: number;
  readonly windDirection: number;
  /** Of the wind sea. */
  readonly significantHeight: number;
  /** Of the wind sea. */
  readonly peakPeriod: number;
  readonly level: number;
  readonly depth: number;
}

export class BlendedConditions implements SeaConditions {
  public windSpeed = 0;
  public windDirection = 0;
  public significantHeight = 0;
  public peakPeriod = 0;
  public level = 0;
  public depth = Infinity;
  public choppiness = 0;
  public currentX = 0;
  public currentZ = 0;
  public waveDirection = 0;
  public phaseSpeed = 0;
  public groupSpeed = 0;
  /** Metres of tide per unit of the transition's progress. */
  public levelChange = 0;

  public blend(timeline: WeatherTimeline, progress: number): void {
    let variance = 0;
    let inverseDepth = 0;
    let windX = 0;
    let windZ = 0;
    let waveX = 0;
    let waveZ = 0;
    this.windSpeed = this.peakPeriod = this.level = this.choppiness = this.currentX = this.currentZ = this.phaseSpeed = this.groupSpeed = 0;
    this.levelChange = 0;
    for (let index = 0; index < timeline.weathers.length; index++) {
      const { options, windSea, medium, dominant, choppiness } = timeline.weathers[index];
      const weight = timeline.weightOf(index, progress);
      variance += weight * windSea.significantHeight ** 2;
      inverseDepth += weight / medium.depth;
      windX += weight * Math.sin(options.windDirection ?? 0);
      windZ += weight * Math.cos(options.windDirection ?? 0);
      waveX += weight * Math.sin(dominant.direction);
      waveZ += weight * Math.cos(dominant.direction);
      this.windSpeed += weight * windSea.windSpeed;
      this.peakPeriod += weight * windSea.peakPeriod;
      this.level += weight * (options.level ?? 0);
      this.levelChange += (timeline.weightOf(index, 1) - timeline.weightOf(index, 0)) * (options.level ?? 0);
      this.choppiness += weight * choppiness;
      this.currentX += weight * medium.currentX;
      this.currentZ += weight * medium.currentZ;
      this.phaseSpeed += weight * dominant.phaseSpeed;
      this.groupSpeed += weight * dominant.groupSpeed;
    }
    const { target } = timeline;
    const isSettled = progress === 1;
    this.significantHeight = Math.sqrt(variance);
    this.depth = isSettled ? target.medium.depth : 1 / inverseDepth;
    this.windDirection = isSettled ? (target.options.windDirection ?? 0) : Math.atan2(windX, windZ);
    this.waveDirection = isSettled ? target.dominant.direction : Math.atan2(waveX, waveZ);
  }
}
