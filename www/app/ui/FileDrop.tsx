import type { ComponentChildren } from "preact";
import { useRef, useState } from "preact/hooks";
import { Button, type ButtonProps } from "./Button";

type OnFiles = (files: File[]) => void;

interface DropProps {
  /** Shown while files hover. */
  hint: string;
  /** Without it, nothing is taken. */
  onFiles: OnFiles | undefined;
  children: ComponentChildren;
}

/** Takes files dropped on its children. When they nest, the innermost one gets the files. */
export function FileDrop({ hint, onFiles, children }: DropProps) {
  const [hovering, setHovering] = useState(false);
  const claim = (event: DragEvent) => {
    const ours = !!onFiles && !event.defaultPrevented && !!event.dataTransfer?.types.includes("Files");
    if (ours) event.preventDefault();
    return ours;
  };
  const drop = (event: DragEvent) => {
    setHovering(false);
    const files = claim(event) ? [...(event.dataTransfer?.files ?? [])] : [];
    if (files.length > 0) onFiles?.(files);
  };
  const leave = (event: DragEvent) => {
    if (!(event.currentTarget as Node).contains(event.relatedTarget as Node | null)) setHovering(false);
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: FileButton is the keyboard's way in
    <div class="drop-area" onDragOver={(event) => setHovering(claim(event))} onDragLeave={leave} onDrop={drop}>
      {children}
      {hovering && <div class="drop-veil">{hint}</div>}
    </div>
  );
}

/** A button that opens the browser's file chooser. */
export function FileButton({ onFiles, ...button }: Omit<ButtonProps, "onClick"> & { onFiles: OnFiles }) {
  const input = useRef<HTMLInputElement>(null);
  const chosen = ({ currentTarget }: { currentTarget: HTMLInputElement }) => {
    const files = [...(currentTarget.files ?? [])];
    // Otherwise the same file, once mended, could not be chosen again.
    currentTarget.value = "";
    if (files.length > 0) onFiles(files);
  };
  return (
    <>
      <Button {...button} onClick={() => input.current?.click()} />
      <input ref={input} type="file" multiple hidden onChange={chosen} />
    </>
  );
}
