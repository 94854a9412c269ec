import type { Node } from "@babylonjs/core/node.js";
import * as Inspector from "@babylonjs/inspector";
import { createElement, Fragment, useEffect, useRef, type ComponentType, type ReactElement } from "react";
import { CONTROL } from "../components/inspectable/fields.js";
import { formOf } from "../components/inspectable/showInInspector.js";

// The Inspector exports these, but takes their declarations from a package that it does not ship.
const parts = Inspector as unknown as Record<string, ComponentType<Record<string, unknown>>>;
const { useProperty } = Inspector as unknown as { useProperty(target: object, key: string): string };

const LINES: Record<number, string> = {
  [CONTROL.checkbox]: "SwitchPropertyLine",
  [CONTROL.slider]: "SyncedSliderPropertyLine",
  [CONTROL.color]: "Color3PropertyLine",
  [CONTROL.text]: "TextInputPropertyLine",
  [CONTROL.options]: "NumberDropdownPropertyLine",
};

function Reason({ text }: { text: string }): ReactElement {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => void ref.current?.scrollIntoView({ block: "nearest" }), [text]);
  return createElement(
    "div",
    { ref, role: "alert", style: { margin: "2px 0 6px", paddingLeft: 8, borderLeft: "3px solid #e5604d" } },
    text,
  );
}

/** A component's lines, with the reason for a refused value under the line that refused it. */
export function OptionsPane({ context: target }: { context: Node }): ReactElement {
  const form = formOf(target)!;
  const [note, ...lines] = form.inspectables;
  const text = useProperty(target, note.propertyName);
  const draw = lines.flatMap(({ propertyName: key, type, ...rest }) => [
    createElement(parts.BoundProperty, { ...rest, key, target, propertyKey: key, ignoreNullable: true, component: parts[LINES[type]] }),
    text && rest.label === form.refusedLabel() ? createElement(Reason, { key: "reason", text }) : null,
  ]);
  return createElement(Fragment, null, draw);
}
