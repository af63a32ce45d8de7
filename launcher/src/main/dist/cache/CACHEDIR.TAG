Signature: 8a477f597d28d172789f06886806bc55
# bin/dee4j keeps its class-data archives here. The distribution leaves this folder out.
