import { decodeHTML, decodeXML, encodeHTML, encodeXML, escapeUTF8 } from "../../node_modules/entities/src/index";

for (const text of ["a < b & c", "größer ©", "😀 'x'"]) console.log(encodeXML(text), encodeHTML(text), escapeUTF8(text));
for (const text of ["&lt;p&gt; &amp &copy; &#x1F600; &#228;", "&notit; &nosuch;"]) console.log(decodeHTML(text), decodeXML(text));
