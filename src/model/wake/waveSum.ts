/** What wakes and disturbances add up to at one place. Fields, because numbers passed between functions would be allocated. */
export class WaveSum {
  public x = 0.5;
  public z = 0.5;
  public height = 0.5;
  /** The fields below are wanted too. */
  public wantsFlow = false;
  /** The water's horizontal velocity. */
  public flowX = 0.5;
  public flowZ = 0.5;
  /** Each steady pattern's height times its velocity. The water rises where this converges. */
  public carriedX = 0.5;
  public carriedZ = 0.5;
  /** The rate of rise of all that is not a steady pattern. */
  public rise = 0.5;
}
