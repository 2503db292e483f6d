# Puts each public declaration of an F# signature file on one line, after its attributes and the names that enclose it.
function flush() {
  if (text != "" && text !~ /(val|module|type|member)( inline)? (internal|private) /)
    print text
  text = ""
}

/^ *(\/\/\/|$)/ { next }

# A parameter's attribute has the parameter after it.
(/^ *\[</ && !/>\] [^ ]/) || inAttributes {
  attributes = attributes " " $0
  inAttributes = $0 !~ />\]$/
  next
}

/^ *(namespace|module|type|and|val|exception|new|(static |abstract |override )?member|override|interface|\|)[ :]/ {
  flush()
  indent = match($0, /[^ ]/)
  while (depth > 0 && indents[depth] >= indent)
    depth--
  text = names[depth] attributes " " $0
  attributes = ""
  depth++
  indents[depth] = indent
  names[depth] = names[depth - 1] " " $0
  next
}

{ text = text " " $0 }

END { flush() }
