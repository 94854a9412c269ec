// Generated from shaders/ by `npm run shaders`.

export interface UniformValues {
  oceanShortOrigins: [number, number, number, number];
  oceanLongOrigins: [number, number, number, number];
  oceanRippleOrigins: [number, number, number, number];
  oceanFoamOrigin: [number, number];
  oceanGustOrigin: [number, number];
  oceanWarpPhases: [number, number, number];
  oceanOrigin: [number, number];
  oceanLevel: [number];
  oceanDeviation: [number];
  oceanIsInland: [boolean];
  oceanEye: [number, number, number];
  oceanViewAxis: [number, number, number];
  oceanIsOrthographic: [boolean];
  oceanPixelAngle: [number];
  oceanCausticDrift: [number, number];
  oceanCausticStrength: [number];
  oceanContactWidth: [number];
  oceanContactStrength: [number];
  oceanLampCount: [number];
  oceanHasMirror: [boolean];
  oceanMirrorTexels: [number, number];
  oceanMirrorTexelsPerRadian: [number];
  oceanMirrorHeight: [number];
  oceanEyeOverMirror: [number];
  oceanMirrorDepthScale: [number, number];
  oceanSceneTexels: [number, number];
  oceanDepthDecoding: [number, number, number, number];
  oceanHasViewMaps: [boolean];
  oceanDepthOctaves: [number];
  oceanSpeckCount: [number];
  oceanSpeckDrift: [number, number, number];
  oceanSpeckCycles: [number];
  oceanIsLensWet: [boolean];
  oceanIsLensUnder: [boolean];
  oceanLevelAtEye: [number];
  oceanDetailWind: [number, number];
  oceanLongDetailOrigin: [number, number];
  oceanDetailOrigins: [number, number, number, number];
  oceanDetailSlope: [number];
  oceanParallaxHeight: [number];
  oceanNearPlane: [number];
  oceanDryCount: [number];
  oceanFloodedPlace: [number];
  oceanFieldOrigin: [number, number];
  oceanFieldScale: [number];
  oceanFieldPages: [number, number];
  oceanIsUnbounded: [boolean];
  oceanFlowFoamShifts: [number, number, number, number];
  oceanFlowCoarseShifts: [number, number, number, number];
  oceanFlowFineShifts: [number, number, number, number];
  oceanFlowBoilShifts: [number, number, number, number];
  oceanBoilOrigin: [number, number];
  oceanPatchCount: [number];
  oceanSidesOrigin: [number, number];
  oceanTankDepth: [number];
  oceanFetchBox: [number, number, number, number];
  oceanEvenFetch: [number];
  oceanWaveGrowth: [number];
  oceanMostDeviation: [number];
  oceanSeaVariances: [number, number, number, number];
  oceanWindTrainVariance: [number];
  oceanRiverDrop: [number];
  oceanEstuary: [number, number];
  oceanInlandLift: [number];
  oceanCustomTexels: [number];
  oceanCustomSpacing: [number];
  oceanLayerZero: [number];
  oceanLayerFocus: [number, number];
  oceanLayerLean: [number, number];
  oceanLayerScales: [number, number, number, number];
  oceanLevelCenter: [number, number];
  oceanLevelScale: [number];
  oceanLevelDetail: [number];
  oceanNextLevelDetail: [number];
  oceanRibbonWidening: [number];
  oceanPaintSign: [number];
  oceanChurnTurn: [number, number];
  oceanIsHighRange: [boolean];
  oceanScreenWhite: [number];
  oceanHazeExtinction: [number];
  oceanSunDirection: [number, number, number];
  oceanSunColor: [number, number, number];
  oceanSunBeam: [number];
  oceanSeaSunDirection: [number, number, number];
  oceanSeaSunColor: [number, number, number];
  oceanSeaSunBeam: [number];
  oceanWaterAlbedo: [number, number, number];
  oceanWaterAttenuation: [number, number, number];
  oceanPassCascade: [number];
  oceanCascadeAxesX: [number, number, number, number];
  oceanCascadeAxesZ: [number, number, number, number];
  oceanSlopeScales: [number, number, number, number];
  oceanStrainScales: [number, number, number, number];
  oceanStrainSpans: [number, number];
  oceanBreakingOnset: [number];
  oceanBreakingFull: [number];
  oceanOldFoamTicks: [number];
  oceanNewFoamTicks: [number];
  oceanFoamDrift: [number, number];
  oceanStreakRepeats: [number, number];
  oceanStreakFoam: [number];
  oceanEnvironmentGamma: [number];
  oceanEnvironmentIsRgbd: [boolean];
  oceanEnvironmentIntensity: [number];
  oceanSkyBlur: [number];
  oceanSkyMapIsBytes: [boolean];
  oceanPatternOrigin: [number, number];
  oceanPatternAxis: [number, number];
  oceanPatternSeed: [number];
  oceanPatternSmoothing: [number];
  oceanUnlitPatternColor: [number, number, number];
  oceanLitPatternColor: [number, number, number];
  oceanPatternSunTurns: [number];
  oceanPatternSunBearing: [number, number];
  oceanPatternSunCosine: [number];
  oceanMeanPatternShade: [number];
  oceanRainShare: [number];
  oceanRainStreaks: [number];
  oceanRainVelocity: [number, number, number];
  oceanRainFall: [number, number, number];
  oceanRainCycles: [number];
  oceanWaveletTexels: [number];
  oceanWaveletShift: [number, number];
  oceanKeepsWavelets: [boolean];
  oceanWaveletFrame: [number, number, number, number];
  oceanWhitecapGain: [number];
  oceanWhitecapCover: [number];
  oceanGaleFoam: [number];
  oceanStorminess: [number];
  oceanCombing: [number];
  oceanCombBlend: [number];
  oceanBoilPhase: [number];
  oceanCascadeSlopes: [number, number, number, number];
  oceanRippleSlopes: [number, number];
  oceanFinestSlopeVariance: [number];
  oceanGustDepth: [number];
  oceanDownwind: [number, number];
  oceanCrestColor: [number, number, number];
  oceanBubbleColor: [number, number, number];
  oceanCloudCover: [number];
  oceanCloudOrigin: [number, number];
  oceanCloudShade: [number];
  oceanSkyStrength: [number];
  oceanCloudParcels: [number];
  oceanDropParcels: [number];
  oceanParcelOrigin: [number, number];
  oceanCoastCount: [number];
  oceanHighestRunUp: [number];
  oceanSurfClock: [number];
  oceanDefersCaustics: [boolean];
  oceanCascadeVariances: [number, number, number, number];
  oceanTrainVariance: [number];
  oceanMarksRange: [number];
  oceanDepthWeights: [number, number, number];
  oceanLinearDepthScale: [number, number];
  oceanNonLinearDepthScale: [number, number];
  oceanPacksDepth: [boolean];
  oceanGridFocus: [number, number];
  oceanGridHeight: [number];
  oceanLeastCell: [number];
  oceanPatchCells: [number];
  oceanGridRadius: [number];
  oceanRimOctaves: [number];
  oceanThinningStart: [number];
  oceanMostThinning: [number];
  oceanMostRange: [number];
  oceanWorldShift: [number, number, number];
  oceanSkyboxDistance: [number];
  oceanFarPlane: [number];
  oceanFarDepth: [number];
  oceanIsDepthReversed: [boolean];
  oceanTrainCount: [number];
  oceanTrainSetDown: [number];
  oceanOriginDigitsX: [number, number, number, number];
  oceanOriginDigitsZ: [number, number, number, number];
  oceanCascadeSetDown: [number, number, number, number];
  oceanBodyTemperature: [number];
  oceanBodyEmissivity: [number];
  oceanSunWarmth: [number];
  oceanHotSpotGains: [number, number, number, number];
  oceanThermalLevel: [number];
  oceanThermalGain: [number];
  oceanWaterTemperature: [number];
  oceanFoamWarmth: [number];
  oceanWakeWarmth: [number];
  oceanAirTemperature: [number];
  oceanSkyTemperature: [number];
  oceanAirExtinction: [number];
  oceanBowOrigin: [number, number];
}

export interface UniformLists {
  oceanViewProjection: 4;
  oceanRightViewProjection: 4;
  oceanLampPositions: 8;
  oceanLampColors: 8;
  oceanLampAxes: 8;
  oceanLampFalloffs: 8;
  oceanDryFrames: 48;
  oceanDryGrids: 16;
  oceanDryBounds: 16;
  oceanPatchShapes: 32;
  oceanPatchFlows: 32;
  oceanEnvironmentMatrix: 4;
  oceanCombRepeats: 2;
  oceanSurfCoasts: 4;
  oceanClipPlanes: 6;
  oceanPatches: 176;
  oceanHotSpots: 4;
}

export type TextureName =
  | "oceanAtlas"
  | "oceanNoise"
  | "oceanMirrorColor"
  | "oceanMirrorDepth"
  | "oceanSceneColor"
  | "oceanSceneDepth"
  | "oceanFacingMap"
  | "oceanFacingDepth"
  | "oceanDetail"
  | "oceanDryDepth"
  | "oceanDryShapes"
  | "oceanField"
  | "oceanFetch"
  | "oceanCustomSamples"
  | "oceanLayerMaps"
  | "oceanSkyMap"
  | "oceanPreviousFoam"
  | "oceanShortStrain"
  | "oceanLongStrain"
  | "oceanRippleHeights"
  | "oceanAtmosphere"
  | "oceanEnvironment"
  | "oceanSharpSky"
  | "oceanWavelets"
  | "oceanWaveletSources"
  | "oceanSlopes"
  | "oceanFoamHistory"
  | "oceanParcels"
  | "oceanSurfFields"
  | "oceanSurfTable"
  | "oceanWaterMarks"
  | "oceanThermalSprites";

export interface ShaderParameters {
  OCEAN_CASCADE_TEXELS: number;
  OCEAN_ANISOTROPY: number;
  OCEAN_NOISE_TEXELS: number;
  OCEAN_PATTERN_TAPS: number;
  OCEAN_SHORT_AXES: readonly number[];
  OCEAN_LONG_AXES: readonly number[];
  OCEAN_RIPPLE_AXES: readonly number[];
  OCEAN_FOAM_AXIS: readonly number[];
  OCEAN_GUST_AXIS: readonly number[];
  OCEAN_SHORTEST_WAVES: readonly number[];
  OCEAN_WARP_BY_X: readonly number[];
  OCEAN_WARP_BY_Z: readonly number[];
  OCEAN_WARP_SHIFTS_X: readonly number[];
  OCEAN_WARP_SHIFTS_Z: readonly number[];
  OCEAN_DETAIL_AXES: readonly number[];
  OCEAN_DETAIL_LENGTHS: readonly number[];
  OCEAN_DETAIL_OCTAVES: readonly number[];
  OCEAN_DETAIL_TEXELS: readonly number[];
  OCEAN_DETAIL_SHARES: readonly number[];
  OCEAN_FLOW_STEP: number;
  OCEAN_BOIL_SCALE: number;
  OCEAN_FETCH_NODES: number;
  OCEAN_FAINTEST_HAZE: number;
  OCEAN_WHITE_WATER_SKY_GAIN: number;
  OCEAN_WHITE_WATER_SUN_GAIN: number;
  OCEAN_CUSP_GAINS: readonly number[];
  OCEAN_RIPPLE_TEXELS: number;
  OCEAN_PATTERN_KIND: number;
  OCEAN_WAVELET_CELL: number;
  OCEAN_WAVELET_STEP: number;
  OCEAN_WAVELET_PUSH: number;
  OCEAN_SLOPE_SPAN: number;
  OCEAN_SLOPE_TEXELS: number;
  OCEAN_LONG_TAPS: number;
  OCEAN_FOAM_TEXELS: number;
  OCEAN_CLOUD_STEPS: number;
  OCEAN_CLOUD_TILE: number;
  OCEAN_CLOUDS_BELOW_FROM: number;
  OCEAN_CHOP_PER_DEPTH: number;
}

export type ShaderSwitch =
  | "OCEAN_ANISOTROPIC"
  | "OCEAN_BACKLIT_CRESTS"
  | "OCEAN_CLIPPED"
  | "OCEAN_CLIPS_EARLY"
  | "OCEAN_CLOUD_SHADOWS"
  | "OCEAN_DRY_PLACES"
  | "OCEAN_FILTERED_PATTERNS"
  | "OCEAN_FINE_RIPPLES"
  | "OCEAN_FLOWING"
  | "OCEAN_FOAM_DETAIL"
  | "OCEAN_FOAM_RELIEF"
  | "OCEAN_FROM_VERTICES"
  | "OCEAN_GUSTS"
  | "OCEAN_INLAND"
  | "OCEAN_MULTIVIEW"
  | "OCEAN_NEAR_RELIEF"
  | "OCEAN_OVER_CLOUDS"
  | "OCEAN_RUNNING"
  | "OCEAN_SHALLOWS"
  | "OCEAN_SHELTERED"
  | "OCEAN_SPARKS"
  | "OCEAN_TRAINS"
  | "OCEAN_WAVE_DETAIL";

export interface ShaderFunctions {
  oceanReadCascade: "OceanSpline(vec2, int)";
  oceanFootprintOf: "OceanFootprint(vec2)";
  oceanTapsFor: "OceanTaps(OceanFootprint, int)";
  oceanReadTaps: "vec4(sampler2D, vec2, vec2, float, int)";
  oceanSaturate: "float(float)";
  oceanEase: "float(float)";
  oceanLargest: "float(vec3)";
  oceanReadNoise: "vec4(vec2, vec2, OceanTaps, float)";
  oceanSignedNoise: "vec4(vec2)";
  oceanReadTile: "OceanSpline(sampler2D, vec2, int, int)";
  oceanWarp: "vec2(vec2)";
  oceanTileStep: "vec2(vec2, vec2)";
  oceanPairStep: "vec4(vec4, vec2)";
  oceanJoinAxes: "vec2(vec2, vec2)";
  oceanEyeViewProjection: "mat4()";
  oceanFromEye: "vec3(vec3)";
  oceanToEye: "vec3(vec3)";
  oceanDepthView: "OceanDepthView(OceanPixel)";
  oceanDetailView: "OceanDetailView(vec3)";
  oceanFoamView: "OceanFoamView(float, float)";
  oceanPatchCell: "OceanPatchCell(vec3, int)";
  oceanSunInWater: "vec3()";
  oceanSunEntry: "vec2(vec3)";
  oceanFocusedNet: "float(vec2, float, float)";
  oceanCausticGain: "float(vec3, float, vec3)";
  oceanGap: "float(vec3, vec3)";
  oceanFoamRoundMeshes: "float(OceanPixel, vec3)";
  oceanLamplightAt: "OceanLamplight(int, vec3)";
  oceanLightOfLamps: "vec3(vec3)";
  oceanGlitterOfLamps: "vec3(OceanSight, vec3, float, float)";
  oceanImageOf: "vec3(vec3)";
  oceanMirrorViewDepth: "float(vec3)";
  oceanPlanarReflection: "vec3(OceanSight, vec3, float, vec3)";
  oceanRefractedScene: "vec4(OceanPixel, OceanSight, vec3, vec3, vec3, float)";
  oceanDecodeDepth: "float(float)";
  oceanSceneViewDepth: "float(vec2)";
  oceanAlongSight: "vec4(vec3, float)";
  oceanToScene: "vec4(vec3)";
  oceanGapToScene: "float(vec3)";
  oceanToSceneSmoothly: "vec4(vec3)";
  oceanSceneBehind: "vec4(vec3)";
  oceanViewDepth: "float(vec3)";
  oceanScreenUv: "vec2(vec3)";
  oceanFromLogarithmic: "float(float)";
  oceanSpeck: "OceanSpriteCorner(vec3, int)";
  oceanIsSeenFromBelow: "bool(OceanSight)";
  oceanWithUnderside: "vec4(OceanSight, vec3, float, vec4)";
  oceanFacing: "OceanFacing(vec4)";
  oceanIsWet: "float(vec2, vec3)";
  oceanEdgeLevel: "float(vec2)";
  oceanAlongEdge: "vec2(vec2)";
  oceanGlowOn: "vec3(vec3, float)";
  oceanWetStretch: "vec3(vec2, vec3, float)";
  oceanUnderwaterFog: "OceanUnderwaterFog(vec4)";
  oceanDaylightInWater: "vec3()";
  oceanExtinction: "vec3()";
  oceanInScattering: "vec3(vec3, float, float)";
  oceanShafts: "float(vec3, float)";
  oceanThroughWater: "vec3(vec3, vec3, float)";
  oceanDetailMapPass: "vec4()";
  oceanTangentFrame: "mat3(vec2)";
  oceanLayerSlope: "vec2(vec2, vec2, float)";
  oceanParallaxShift: "vec2(OceanPixel, vec2, mat3, float)";
  oceanGerstnerNormal: "OceanNormal(OceanPixel)";
  oceanGerstnerWaves: "vec3(vec2, float, OceanLayers)";
  oceanGerstnerWhitecaps: "vec3(vec2, OceanTaps)";
  oceanWetOutsideVolumes: "vec3(vec2, vec3, float)";
  oceanFetchDry: "vec4(int)";
  oceanCrosses: "bool(vec2, vec2, vec2)";
  oceanIsInDryPlace: "bool(int, vec3)";
  oceanIsDry: "bool(vec3)";
  oceanMarkDryVertex: "void(inout OceanLayers, vec2, float)";
  oceanKeepDry: "void(vec3)";
  oceanFetchField: "vec4(int)";
  oceanFindInField: "OceanFieldPlace(vec2)";
  oceanReadSlot: "vec4(OceanFieldPlace, int, vec4)";
  oceanReadShape: "vec4(OceanFieldPlace)";
  oceanReadState: "vec3(OceanFieldPlace)";
  oceanKeepInBanks: "void(vec3)";
  oceanLanesOf: "OceanLanes(vec2)";
  oceanLaneShift: "vec2(OceanLanes, int, vec4)";
  oceanFlowingRippleSlope: "vec2(OceanPixel, OceanTaps, vec2)";
  oceanLaneFoamUv: "vec2(OceanPixel, vec2, OceanLanes, int)";
  oceanFlowingFoamPattern: "vec4(OceanPixel, vec2, float)";
  oceanFlowingLumps: "vec2(OceanPixel, vec2, vec2)";
  oceanSumPatches: "vec3(vec2)";
  oceanShelterLocally: "void(inout OceanLayers, vec2, float)";
  oceanShadeLocally: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanSidePosition: "OceanSidePosition(vec3)";
  oceanAcrossTank: "float(vec2, vec2)";
  oceanSide: "OceanSide(vec3, vec3)";
  oceanFetchAt: "float(vec2)";
  oceanGrowWaves: "void(inout OceanLayers, float)";
  oceanCatsPaws: "float(vec2, float)";
  oceanShelterInland: "void(inout OceanLayers, vec2, float)";
  oceanDisplaceInland: "void(inout OceanLayers, vec2, float)";
  oceanShadeInland: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanHeightOverInland: "float(vec3)";
  oceanReadCustomLayer: "OceanSpline()";
  oceanPaintCustomHeight: "vec4()";
  oceanPaintCustomSlope: "vec4()";
  oceanPaintCustomWash: "vec4()";
  oceanLevelReach: "float(vec2)";
  oceanFindInMaps: "OceanMapTexel(vec2)";
  oceanReadWaveSlice: "vec4(vec2, int)";
  oceanQuadCorner: "vec4(vec4, vec4, vec4, vec4)";
  oceanBrush: "OceanBrush()";
  oceanResolvedShare: "vec2(vec2)";
  oceanPaintedWaves: "vec4(OceanBrush, float, vec2, float)";
  oceanPaintedWash: "vec4(OceanBrush, vec4)";
  oceanDepthGain: "float(OceanLayers)";
  oceanRaiseBySlice: "void(inout OceanLayers, vec2, float, int)";
  oceanDisplaceByRidingWaves: "void(inout OceanLayers, vec2, float)";
  oceanDisplaceByAnchoredWaves: "void(inout OceanLayers, vec2, float)";
  oceanShadeByMaps: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanAerationInMaps: "float(vec2)";
  oceanStirringInMaps: "float(vec2)";
  oceanCausticNet: "float(vec2, vec2, float)";
  oceanFittedHighlight: "vec3(vec3)";
  oceanFittedWhite: "vec3(vec3)";
  oceanToGamma: "vec3(vec3)";
  oceanToLinear: "vec3(vec3)";
  oceanSeenThroughAir: "vec3(vec3, OceanSight)";
  oceanFresnel: "float(float)";
  oceanHazeShare: "float(vec3)";
  oceanHazed: "vec3(vec3, vec3, float)";
  oceanPhase: "float(float, float)";
  oceanSightUnder: "OceanSight(OceanLight, vec3)";
  oceanSightAt: "OceanSight(vec3)";
  oceanSkyColor: "vec3(vec4)";
  oceanSkyLight: "vec3(vec3)";
  oceanStoredHorizon: "vec4(vec2)";
  oceanAmbientLight: "vec3()";
  oceanSlopeMiss: "vec2(vec3, vec3)";
  oceanBeckmann: "float(vec2, float, float)";
  oceanMasking: "float(float, float, float)";
  oceanSpecular: "float(vec3, vec3, vec3, vec2, float, float)";
  oceanTightSpread: "float(float, float)";
  oceanSun: "OceanLight()";
  oceanSeaSun: "OceanLight()";
  oceanWaterOver: "OceanWaterColumn(float, vec3, vec3, vec3, float)";
  oceanDeepFoamGain: "float(OceanSight, vec3)";
  oceanLitWhiteWater: "vec3(OceanSight, vec3, float, float, float)";
  oceanCascadeStrain: "OceanStrain(int)";
  oceanStoredSlope: "vec2(int)";
  oceanCascadeSlopesPass: "vec4()";
  oceanStrainPass: "vec4()";
  oceanFoamHistoryPass: "vec4()";
  oceanCellHash: "vec2(vec2, float)";
  oceanGradientNoise: "vec2(vec2, float)";
  oceanFractalNoise: "vec2(vec2, float, float)";
  oceanNearestPoints: "vec2(vec2, float)";
  oceanEven: "float(float)";
  oceanNoisePass: "vec4()";
  oceanPassCorner: "vec4(vec2)";
  oceanStoredRipple: "vec2(float, vec2, vec2)";
  oceanRippleSlopesPass: "vec4()";
  oceanTexelDirection: "vec3()";
  oceanBuiltInSkyPass: "vec4()";
  oceanAtmospherePass: "vec4()";
  oceanEnvironmentPass: "vec4()";
  oceanSkyBlurPass: "vec4()";
  oceanPatternBearings: "vec4(vec4, vec4, float, float)";
  oceanCornerBearings: "vec4(vec2, float, float)";
  oceanCornerWeights: "vec4(vec2, float)";
  oceanPattern: "OceanPattern(vec2, vec3, float, float, float)";
  oceanFlatWaves: "vec3(vec2, float, OceanLayers)";
  oceanCosineOfTurns: "vec4(vec4)";
  oceanPatternSea: "OceanPatternSea(vec2, vec4)";
  oceanRainStreak: "OceanSpriteCorner(vec3, int)";
  oceanRingSlope: "vec2(vec2, float)";
  oceanShadeByRain: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanWaveletAt: "vec2(vec2)";
  oceanWaveletRing: "float(vec2, float, int)";
  oceanWaveletStep: "vec4()";
  oceanShadeByWavelets: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanWaveletFocus: "float(vec2, float)";
  oceanFoamColor: "vec3(OceanPixel, OceanSight, vec3, float, float)";
  oceanCompose: "OceanCompose(OceanPixel, OceanSight, vec3, vec3, float, vec3, float, vec3, float, float)";
  oceanWhitecapGate: "float(float)";
  oceanFoamCover: "OceanFoamCover(OceanPixel, float, vec3)";
  oceanFoamCut: "float(float, float, float)";
  oceanFoamPatternUv: "vec2(OceanPixel, vec2)";
  oceanFoamPattern: "vec4(OceanPixel, vec2, float)";
  oceanPlainFoam: "OceanFoam(OceanPixel, OceanFoamCover)";
  oceanOpenHoles: "float(float, float, float, float)";
  oceanFoamComb: "float(OceanPixel, vec2, float)";
  oceanDetailedFoam: "OceanFoam(OceanPixel, OceanFoamCover)";
  oceanFoam: "OceanFoam(OceanPixel, float, vec3)";
  oceanHeightOverLevel: "float(vec3)";
  oceanBoiling: "vec2(vec2)";
  oceanLumpsAt: "vec2(vec2, float, vec2, vec2)";
  oceanLumps: "vec2(OceanPixel, vec2, vec2)";
  oceanFoamRelief: "vec2(OceanPixel, OceanSight, float)";
  oceanFacetSlope: "vec2(OceanPixel, float, OceanTaps)";
  oceanGlitter: "OceanGlitter(OceanPixel, OceanSight, vec3, float, float)";
  oceanContactFoam: "float(OceanPixel, vec3)";
  oceanGapBehind: "float(vec3)";
  oceanRippleFocus: "float(vec2, float)";
  oceanLampLight: "vec3(vec3)";
  oceanLampGlitter: "vec3(OceanSight, vec3, float, float)";
  oceanReflected: "vec3(OceanSight, vec3, float, vec3)";
  oceanRefracted: "vec4(OceanPixel, OceanSight, vec3, vec3, vec3, float)";
  oceanEitherSide: "vec4(OceanSight, vec3, float, vec4)";
  oceanLostShare: "vec4(vec4)";
  oceanTileFade: "vec4(vec4)";
  oceanSlopeOfPair: "vec2(int, vec4, vec4, vec2, OceanTaps, vec2)";
  oceanRippleSlope: "vec2(OceanPixel, OceanTaps, vec2)";
  oceanNormal: "OceanNormal(OceanPixel)";
  oceanOverBed: "vec4(OceanPixel, OceanSight, vec3, vec3, float)";
  oceanReflection: "OceanReflection(OceanSight, vec3, float)";
  oceanReadSlopes: "vec4(int, vec2, vec2, OceanTaps, float)";
  oceanCrestThinness: "float(OceanPixel, vec3)";
  oceanThroughFace: "vec4(OceanPixel, OceanSight, vec3, float, vec4)";
  oceanWaterColor: "OceanWaterColor(OceanPixel, OceanSight, vec3, float, float)";
  oceanWhitecaps: "vec3(vec2, OceanTaps)";
  oceanCloudField: "float(vec2, float, float)";
  oceanBillows: "float(vec2, float)";
  oceanBillowsIn: "float(vec3)";
  oceanCloudSlant: "vec2(vec3)";
  oceanCloudUvOver: "vec2(vec3)";
  oceanCloudUv: "vec2(vec3)";
  oceanCloudThickness: "float(float, float)";
  oceanCloudDensity: "float(vec3, float, float)";
  oceanCloudsBelow: "float()";
  oceanMarchClouds: "OceanCloud(vec3, vec3, float, float)";
  oceanCloudShadow: "float(vec3)";
  oceanUnderClouds: "vec3(vec3, OceanSight)";
  oceanMoonlit: "float()";
  oceanAirMass: "float(float)";
  oceanTwilight: "vec3(vec3)";
  oceanDaylight: "vec4(vec3)";
  oceanStars: "vec3(vec3, float)";
  oceanDisc: "float(vec3)";
  oceanDome: "OceanDome(vec4)";
  oceanScreenCorner: "OceanScreenCorner(vec3)";
  oceanParcel: "OceanParcel(int)";
  oceanLitSpray: "OceanSpriteCorner(OceanParcel, vec3, vec4, float, float)";
  oceanPackedState: "float(OceanParcel)";
  oceanSprayCloud: "OceanSpriteCorner(OceanParcel, vec2)";
  oceanSprayDrop: "OceanSpriteCorner(OceanParcel, int, vec2)";
  oceanSprayCorner: "OceanSpriteCorner(vec3, int)";
  oceanSprayPixel: "OceanSpritePixel(vec3, vec4, vec4, vec4, float)";
  oceanSpriteNumber: "int(vec3, int)";
  oceanScramble: "int(int)";
  oceanRandoms: "vec4(int)";
  oceanBeforeEye: "vec4(vec3, float)";
  oceanStreakCorner: "vec4(vec3, vec3, float, vec2)";
  oceanNoSprite: "OceanSpriteCorner()";
  oceanRoundSprite: "OceanSpritePixel(vec3, vec4, vec4, vec4, float)";
  oceanLightThroughWave: "vec3(OceanSight, float, float)";
  oceanThroughBreaker: "vec4(OceanPixel, OceanSight, vec3, float, vec4)";
  oceanSurfRipples: "vec2(vec2, float)";
  oceanLensing: "float(vec2)";
  oceanMirroredSky: "vec3(vec3)";
  oceanCoastEntry: "vec4(int, int)";
  oceanFieldTexel: "vec4(int)";
  oceanLocateOnAxis: "vec3(float, vec4, float, float)";
  oceanLocateCell: "OceanCell(int, vec2)";
  oceanReadField: "OceanFieldSample(OceanCell, int, int)";
  oceanMixFields: "OceanFieldSample(OceanCell, ivec2, int, float)";
  oceanFromCoast: "vec2(vec4, float, float)";
  oceanLip: "OceanLip(vec3, vec3, vec4, vec2, float)";
  oceanSand: "OceanSand(vec3, vec3, vec3, vec4, float, float, float, float)";
  oceanLightFace: "void(inout OceanLayers, vec2, OceanWaveShape, float, OceanWaveTrace)";
  oceanRoughenSurf: "void(inout OceanLayers, vec2, OceanFootprint, OceanWaveTrace, float)";
  oceanShadeShore: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanSlideToFront: "vec2(OceanSurf, float)";
  oceanHandSurfToPixels: "void(OceanSurf, OceanLayers)";
  oceanSurfLift: "float(OceanSurf, float)";
  oceanRollerLumps: "float(OceanSurf, vec2, float)";
  oceanShelterShore: "void(inout OceanLayers, vec2, float)";
  oceanAddCarriers: "void(inout OceanSurfSums, int, int, OceanCell, float)";
  oceanGatherSurf: "OceanSurf(vec2)";
  oceanBillowUv: "vec2(vec2)";
  oceanScalloped: "float(float, vec2, float)";
  oceanBreakerFoam: "float(OceanWaveShape, float, vec4, float)";
  oceanSwashFoam: "float(OceanWaveShape, float, float, vec2, float, float)";
  oceanAddSurfFoam: "void(inout OceanLayers, vec2, OceanFootprint, OceanWaveShape, float, OceanWaveTrace, float)";
  oceanWaveStage: "float(float, float, vec4)";
  oceanFormWave: "OceanWaveShape(float, float, vec4, float, float, float)";
  oceanRush: "vec2(float)";
  oceanTraceWave: "OceanWaveTrace(OceanWaveShape, float)";
  oceanWetAlbedo: "vec3(vec3, float, float)";
  oceanShallowCaustics: "float(vec2, float, float, float)";
  oceanWaterMarksPass: "vec4()";
  oceanWetGround: "vec3(vec3, vec3, vec3, vec3, vec4, vec4, float)";
  oceanWaterOnSand: "OceanWetSand(vec2, float)";
  oceanWetSand: "OceanWetSand(vec3)";
  oceanSwashOnSand: "OceanWetSand(vec2, float)";
  oceanClip: "void(vec3)";
  oceanDepth: "OceanDepth(vec4, vec4)";
  oceanDisplacement: "OceanDisplacement(vec2, float)";
  oceanSurfaceAt: "float(vec2)";
  oceanGridRange: "float(vec2)";
  oceanCellOfVertex: "vec2(vec3)";
  oceanGrid: "OceanGrid(vec3, int)";
  oceanOpenWater: "OceanLayers()";
  oceanAeration: "float(vec2)";
  oceanShelterByLayer: "void(inout OceanLayers, vec2, float)";
  oceanDisplaceByLayer: "void(inout OceanLayers, vec2, float)";
  oceanShadeByLayer: "void(inout OceanLayers, vec2, OceanFootprint)";
  oceanRippleDisplacement: "vec3(vec2)";
  oceanLumpHeight: "float(vec2, vec2)";
  oceanNearRelief: "vec3(vec2, vec2, float, OceanLayers)";
  oceanGustUv: "vec2(vec2, vec2)";
  oceanPixelAt: "OceanPixel(vec2)";
  oceanPosition: "OceanPosition(vec3)";
  oceanWorldPoint: "OceanWorldPoint(vec3)";
  oceanProjection: "OceanProjection(vec3)";
  oceanSumTrains: "OceanTrains(vec2, float)";
  oceanTrainDisplacement: "vec3(OceanTrains, float)";
  oceanWaves: "vec3(vec2, float, OceanLayers)";
  oceanSolidRadiance: "float(OceanAir, vec3, vec3, float, float)";
  oceanThermalBody: "OceanThermalBody(vec4, vec3, vec4)";
  oceanInfraredReflectance: "float(float)";
  oceanWaterEmission: "vec2(OceanAir, float, vec3, float, vec3)";
  oceanThermalGrey: "OceanThermalGrey(float)";
  oceanRadiance: "float(float)";
  oceanApparentTemperature: "float(float)";
  oceanAirOf: "OceanAir(float, float, float, float)";
  oceanSkyRadiance: "float(OceanAir, float)";
  oceanFoamRadiance: "float(OceanAir, float)";
  oceanSeenTemperature: "float(OceanAir, float, vec3)";
  oceanThermalSand: "OceanThermalSand(vec4, vec3, float, float)";
  oceanThermalSettings: "OceanThermalSettings()";
  oceanViewsAir: "OceanAir()";
  oceanShoreFade: "OceanShoreFade(OceanPixel)";
  oceanThermalSky: "OceanThermalSky(vec4)";
  oceanSprayCover: "OceanSprayCover(vec3)";
  oceanStirring: "float(vec2)";
  oceanThermal: "OceanThermal(vec2, vec3, vec3, float, float, float, float, float, float, float, float, float)";
  oceanThermalWhiteWater: "OceanThermalWhiteWater(vec4)";
  oceanBowPosition: "OceanBowPosition(vec3)";
  oceanBowSheet: "OceanBowSheet(vec3, vec3, vec4, vec4, float)";
  oceanWakeLimit: "vec2(vec2, float)";
  oceanWakeAmplitudes: "vec2(float, vec2, vec2, float)";
  oceanPaintKelvinWaves: "vec4()";
  oceanRing: "OceanRing()";
  oceanSplashWavenumber: "float(OceanRing)";
  oceanPaintRingWaves: "vec4()";
  oceanPaintRingWash: "vec4()";
  oceanWashRow: "OceanWashRow()";
  oceanPaintHullWash: "vec4()";
}
