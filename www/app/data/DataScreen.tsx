import { useStore } from "../store/context";
import { Choices } from "./Choices";
import { Summary } from "./Summary";
import { Welcome } from "./Welcome";

export function DataScreen() {
  const problem = useStore().problem.value;
  if (!problem) return <Welcome />;
  return (
    <div class="sheet">
      <Summary problem={problem} />
      <Choices />
    </div>
  );
}
