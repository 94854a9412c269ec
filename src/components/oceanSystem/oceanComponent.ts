/** Something that lives on an ocean and follows its clock. */
export interface OceanComponent {
  /** The clock has run on by this much, which may be zero or negative. This is where events are raised. */
  _advance?(seconds: number): void;
  /** The clock was set to another time. No events are raised for the time skipped. */
  _jump?(): void;
  /** After every component's `_advance`, or with 0 after every `_jump`: the nodes are now where they will be drawn. */
  _follow?(seconds: number): void;
  /** The sea's options have changed. */
  _seaChanged?(): void;
  /** Once a frame, before any camera draws. Never called on an engine that draws nothing. */
  _prepareFrame?(): void;
  _whenReadyAsync?(): Promise<void>;
  /** Called when the ocean is disposed of. Something that goes with another component has none. */
  dispose?(): void;
}
