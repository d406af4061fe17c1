// A template belongs to no course, so its times are shown in the reader's own zone.

const FORMAT = new Intl.DateTimeFormat(document.documentElement.lang, {
  day: "numeric", month: "short", year: "numeric", hour: "2-digit", minute: "2-digit", hourCycle: "h23", timeZoneName: "short",
});

export function localTimes() {
  for (const time of document.querySelectorAll("time[data-local]")) {
    // In the order that the server writes every other time.
    const at = Object.fromEntries(FORMAT.formatToParts(new Date(time.dateTime)).map((part) => [part.type, part.value]));
    time.textContent = `${at.day} ${at.month} ${at.year}, ${at.hour}:${at.minute} ${at.timeZoneName}`;
  }
}

localTimes();
