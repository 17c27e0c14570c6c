import dialogs from "./dialogs.css";
import editor from "./editor.css";
import grid from "./grid/grid.css";
import paint from "./paint/paint.css";

export const editorStyles = [grid, paint, editor, dialogs].join("\n");
