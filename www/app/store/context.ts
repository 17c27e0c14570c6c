import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Localized } from "../language/localized";
import type { Store } from "./store";

export const StoreContext = createContext<Store | undefined>(undefined);

export function useStore(): Store {
  const store = useContext(StoreContext);
  if (!store) throw new Error("This component must be rendered inside <komawari-app>.");
  return store;
}

/** The table for the element's language. The component renders again when that changes. */
export function useStrings<T>(strings: Localized<T>): T {
  return strings[useStore().lang.value];
}
