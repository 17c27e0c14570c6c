import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./Icon";

export interface ButtonProps {
  kind?: "plain" | "primary" | "quiet" | "danger";
  icon?: IconName;
  /** The name and tooltip of a button that shows only its icon. */
  label?: string;
  /** A tooltip for a button that has words. */
  hint?: string;
  type?: "button" | "submit";
  disabled?: boolean;
  onClick?: () => void;
  children?: ComponentChildren;
}

export function Button(props: ButtonProps) {
  const { kind = "plain", icon, label, children } = props;
  return (
    <button
      type={props.type ?? "button"}
      class={`button ${kind}${children ? "" : " icon-only"}`}
      aria-label={label}
      title={props.hint ?? label}
      disabled={props.disabled}
      onClick={() => props.onClick?.()}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}
