import type { OceanComponent } from "./oceanComponent.js";
import type { Part } from "./oceanParts.js";

export interface Member {
  readonly hooks: OceanComponent;
  /** Missing for what the game does not know of, such as the clock that all ships share. */
  readonly part: Part | undefined;
}

/** Everything that is on one ocean, oldest first. It never changes, so that an event can add or remove a component in mid-step. */
export class ComponentList {
  /** Of the members that have one. */
  public readonly parts: readonly Part[];

  public constructor(public readonly members: readonly Member[] = []) {
    this.parts = members.map(({ part }) => part).filter((part) => part !== undefined);
  }

  public with(hooks: OceanComponent, part: Part | undefined): ComponentList {
    return new ComponentList([...this.members, { hooks, part }]);
  }

  public without(hooks: OceanComponent): ComponentList {
    return new ComponentList(this.members.filter((member) => member.hooks !== hooks));
  }
}
