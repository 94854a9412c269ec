/** Of a hull that scrapes along a wall or another hull. */
const FRICTION = 0.25;

/** A hull seen from above, for its contacts. It is read from a vessel, changed by impulses, and written back. */
export class Planar {
  /** Of the point amidships, and the level unit vector towards the bow. */
  public x = 0.5;
  public z = 0.5;
  public alongX = 0.5;
  public alongZ = 0.5;
  /** Of the centre of gravity. */
  public centreX = 0.5;
  public centreZ = 0.5;
  public velocityX = 0.5;
  public velocityZ = 0.5;
  /** In rad/s, like `rotation.y`. */
  public turn = 0.5;
  /** 0 for what does not give way. */
  public inverseMass = 0;
  public inverseInertia = 0;
  /** What contacts have added to the velocities, and how far they have moved the hull out of what it overlapped. */
  public kickX = 0.5;
  public kickZ = 0.5;
  public kickTurn = 0.5;
  public shiftX = 0.5;
  public shiftZ = 0.5;
}

const GROUND = /* @__PURE__ */ Object.assign(/* @__PURE__ */ new Planar(), { velocityX: 0, velocityZ: 0, turn: 0 });

/** One point at which a hull meets the ground or another hull. Nothing bounces, so it can only take energy away. */
export class Contact {
  public x = 0.5;
  public z = 0.5;
  /** Level, and towards the first hull. */
  public normalX = 0.5;
  public normalZ = 0.5;
  /** The speed at which the two may still close: the gap between them over the step. */
  public allowed = 0.5;
  /** Set by `resolve`: how fast they were closing. */
  public speed = 0.5;

  /** False if they were not about to meet. */
  public resolve(hull: Planar, other: Planar = GROUND): boolean {
    this.speed = -this._speedAlong(hull, other, this.normalX, this.normalZ);
    if (this.speed <= this.allowed) return false;
    const push = (this.speed - this.allowed) / this._mobility(hull, other, this.normalX, this.normalZ);
    this._kick(hull, other, push * this.normalX, push * this.normalZ);
    const sliding = this._speedAlong(hull, other, this.normalZ, -this.normalX) / this._mobility(hull, other, this.normalZ, -this.normalX);
    const drag = -Math.sign(sliding) * Math.min(Math.abs(sliding), FRICTION * push);
    this._kick(hull, other, drag * this.normalZ, -drag * this.normalX);
    return true;
  }

  private _leverOf(body: Planar, x: number, z: number): number {
    return (this.z - body.centreZ) * x - (this.x - body.centreX) * z;
  }

  private _speedAlong(a: Planar, b: Planar, x: number, z: number): number {
    const straight = (a.velocityX - b.velocityX) * x + (a.velocityZ - b.velocityZ) * z;
    return straight + a.turn * this._leverOf(a, x, z) - b.turn * this._leverOf(b, x, z);
  }

  private _mobility(a: Planar, b: Planar, x: number, z: number): number {
    return a.inverseMass + b.inverseMass + a.inverseInertia * this._leverOf(a, x, z) ** 2 + b.inverseInertia * this._leverOf(b, x, z) ** 2;
  }

  private _kick(a: Planar, b: Planar, x: number, z: number): void {
    for (let sign = 1; sign >= -1; sign -= 2) {
      const body = sign > 0 ? a : b;
      const turn = sign * body.inverseInertia * this._leverOf(body, x, z);
      body.velocityX += sign * body.inverseMass * x;
      body.velocityZ += sign * body.inverseMass * z;
      body.turn += turn;
      body.kickX += sign * body.inverseMass * x;
      body.kickZ += sign * body.inverseMass * z;
      body.kickTurn += turn;
    }
  }
}
