/** Attributes arrive under their model names (`loan days`), and are read under their member names (`loanDays`). */
export function attributeName(name: string): string {
  return name.replace(/[ .-]+(.?)/g, (_, first) => first.toUpperCase()).replace(/^./, (first) => first.toLowerCase());
}
