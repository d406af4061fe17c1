// Counts a time limit down, and submits what is in the boxes just before it ends. The server keeps the real time.
"use strict";

(() => {
  const LAST_CALL = 5;
  const clock = document.getElementById("clock");
  const [timer, status] = clock.children;
  // From the seconds that the server counted, since the device's own clock may be set wrongly.
  const reply = performance.getEntriesByType("navigation")[0]?.responseStart ?? 0;
  const end = Date.now() - (performance.now() - reply) + 1000 * Number(clock.dataset.seconds);
  const two = (number) => String(number).padStart(2, "0");
  let sent = false;

  function tick() {
    const left = Math.max(Math.floor((end - Date.now()) / 1000), 0);
    const hours = Math.floor(left / 3600);
    timer.textContent = `${clock.dataset.left} ${hours ? `${hours}:` : ""}${two(Math.floor(left / 60) % 60)}:${two(left % 60)}`;
    const news = left === 0 ? clock.dataset.over : left < 300 ? clock.dataset.soon : "";
    if (status.textContent !== news) status.textContent = news;
    if (left <= LAST_CALL && !sent && document.querySelector("#answers:not(.htmx-request) .part.edited")) {
      sent = true;
      document.getElementById("answers").requestSubmit();
    }
    if (left > 0) setTimeout(tick, 250);
  }
  tick();
})();
