import type { formTexts } from './form-texts.js';
import type { kindTexts } from './kind-texts.js';
import type { objectTexts } from './object-texts.js';
import type { Translation } from './texts.js';

export const formTextsDe: Translation<typeof formTexts> = {
  required: '{label} ist ein Pflichtfeld.',
  invalid: '{label} ist ungültig.',
  checkFailed: '{label} konnte nicht geprüft werden. Bitte versuchen Sie es erneut.',
  maxLength: '{label} darf höchstens {max} Zeichen haben.',
  minLength: '{label} muss mindestens {min} Zeichen haben.',
  pattern: '{label} hat nicht das erwartete Format.',
  number: '{label} ist keine Zahl.',
  integer: '{label} muss eine ganze Zahl sein.',
  precision: '{label} hat mehr Stellen, als sich genau speichern lassen.',
  scale: '{label} darf höchstens {scale} Nachkommastellen haben.',
  min: '{label} muss mindestens {min} sein.',
  max: '{label} darf höchstens {max} sein.',
  greaterThan: '{label} muss größer als {greaterThan} sein.',
  lessThan: '{label} muss kleiner als {lessThan} sein.',
};

export const kindTextsDe: Translation<typeof kindTexts> = {
  yes: 'Ja',
  no: 'Nein',
  boolean: '{label} muss Ja oder Nein sein.',
  guid: '{label} muss eine Kennung wie {example} sein.',
  json: '{label} ist kein gültiges JSON. Siehe Zeile {line}, Spalte {column}.',
  jsonName: '{label} enthält denselben Namen zweimal. Siehe Zeile {line}, Spalte {column}.',
  jsonDigits:
    '{label} enthält eine Zahl mit mehr Stellen, als sich speichern lassen. Siehe Zeile {line}, Spalte {column}.',
  date: '{label} muss ein Datum wie {example} sein.',
  dateTime: '{label} muss ein Datum mit Uhrzeit wie {example} sein.',
  time: '{label} muss eine Uhrzeit wie {example} sein.',
  unfinishedDay: '{label} ist unvollständig oder steht nicht im Kalender.',
  unfinishedTime: '{label} ist unvollständig. Füllen Sie jeden Teil aus.',
  year: '{label} muss eine vierstellige Jahreszahl haben.',
  skippedTime: '{label} liegt in der Stunde, die bei der Zeitumstellung entfällt.',
  earliest: '{label} darf nicht vor {min} liegen.',
  latest: '{label} darf nicht nach {max} liegen.',
};

export const objectTextsDe: Translation<typeof objectTexts> = {
  save: 'Speichern',
  delete: 'Löschen',
  network: 'Der Server ist nicht erreichbar. Bitte prüfen Sie Ihre Verbindung.',
  timeout: 'Der Server hat zu lange gebraucht. Bitte versuchen Sie es erneut.',
  unavailable: 'Der Server konnte nicht antworten ({status}). Bitte versuchen Sie es erneut.',
  'invalid-reply': 'Die Antwort des Servers ist nicht lesbar.',
  conflicts: 'Jemand anderes hat dieselben Angaben geändert. Wählen Sie, was gelten soll, und speichern Sie erneut.',
};
