/** A one-page PDF. Characters outside Latin-1 become `?`, since it embeds no font. */
export function pdf(title: string, ...lines: string[]): Buffer {
  const literal = (text: string): string => `(${text.replace(/[^ -\xff]/g, '?').replace(/[\\()]/g, '\\$&')})`;
  const body = [...lines, '', 'Made by a simulator. It is not a contract of insurance.'].map(
    (line) => `${literal(line)} '`,
  );
  const content = `BT /F1 18 Tf 60 780 Td ${literal(title)} Tj /F1 11 Tf 0 -12 Td 18 TL ${body.join(' ')} ET`;
  const objects = [
    '<< /Type /Catalog /Pages 2 0 R >>',
    '<< /Type /Pages /Kids [3 0 R] /Count 1 >>',
    '<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Contents 4 0 R /Resources << /Font << /F1 5 0 R >> >> >>',
    `<< /Length ${content.length} >>\nstream\n${content}\nendstream`,
    '<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>',
  ];
  // The bytes in the comment are not valid UTF-8, so any step that treats the file as text shows.
  let file = '%PDF-1.4\n%\xe2\xe3\xcf\xd3\n';
  let index = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    index += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<< /Size ${objects.length + 1} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
  return Buffer.from(file + index + trailer, 'latin1');
}
