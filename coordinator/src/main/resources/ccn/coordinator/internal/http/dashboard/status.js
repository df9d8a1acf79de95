// Says whether what the page shows is live, and asks for a token when one is needed.

import { forgetToken, hasToken, keepToken, Problem } from "./api.js";
import { byId, setChip, setText } from "./dom.js";
import * as format from "./format.js";

let lastHeard = null;

function show(kind, label, banner, ownerUrl) {
  setChip(byId("link"), kind, label);
  document.body.classList.toggle("stale", kind === "lost");
  byId("banner").hidden = !banner;
  setText(byId("banner-text"), banner ?? "");
  const linkable = /^https?:\/\//.test(ownerUrl ?? "");
  byId("owner").hidden = !linkable;
  byId("owner").href = linkable ? ownerUrl.replace(/\/*$/, "/") + location.hash : "#";
}

export const signingIn = () => !byId("sign-in").hidden;

export function onSignIn(then) {
  byId("sign-in").addEventListener("submit", (event) => {
    event.preventDefault();
    keepToken(byId("token").value.trim());
    byId("token").value = "";
    byId("sign-in").hidden = true;
    then();
  });
}

export function showLive(obstacle) {
  lastHeard = new Date();
  byId("main").hidden = false;
  if (obstacle === null) {
    show("live", "Live");
  } else {
    show("waiting", "Not ready", `This zone grants nothing now: ${obstacle}`);
  }
}

export function showTrouble(error) {
  if (error instanceof Problem && error.status === 401) {
    if (!signingIn()) {
      setText(byId("token-error"), hasToken() ? error.message : "");
      forgetToken();
      show("waiting", "Signed out");
      byId("main").hidden = true;
      byId("sign-in").hidden = false;
      byId("token").focus();
    }
  } else if (error instanceof Problem) {
    byId("main").hidden ||= error.status === 409;
    show("lost", error.status === 409 ? "Elsewhere" : "Unavailable", error.message, error.ownerUrl);
  } else {
    const age = lastHeard ? ` What you see is from ${format.time(lastHeard)}.` : "";
    show("lost", "Lost", `Lost the coordinator.${age} Trying again.`);
  }
}
