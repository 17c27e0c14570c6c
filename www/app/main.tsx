import { KomawariApp } from "./element";

// A host may load the script twice.
if (!customElements.get("komawari-app")) customElements.define("komawari-app", KomawariApp);
