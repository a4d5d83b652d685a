// A file of its own, because the content policy allows no inline script. With no validator, the
// page asks no other host for anything.
SwaggerUIBundle({ url: "/api/openapi.json", dom_id: "#api", validatorUrl: null });
