import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Screen } from "./screen";

/** The screens that the host has chosen. */
export const ShownScreens = createContext<readonly Screen[]>([]);

/** Ask before offering a button that leads to another screen. */
export function useIsShown(id: string): boolean {
  return useContext(ShownScreens).some((screen) => screen.id === id);
}
