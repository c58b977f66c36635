package com.example.contacts;

import com.example.contacts.api.Contact;
import com.example.contacts.api.ContactPatch;
import jakarta.validation.Valid;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

@RestController
@RequestMapping("/contacts/{id}")
class ContactController {
  private final Map<String, Contact> contacts = new ConcurrentHashMap<>();

  @GetMapping
  ResponseEntity<Contact> get(@PathVariable String id) {
    return ResponseEntity.ofNullable(contacts.get(id));
  }

  @PutMapping
  Contact put(@PathVariable String id, @Valid @RequestBody Contact contact) {
    contacts.put(id, contact);
    return contact;
  }

  @PatchMapping
  ResponseEntity<Contact> patch(@PathVariable String id, @Valid @RequestBody ContactPatch patch) {
    return ResponseEntity.ofNullable(
        contacts.computeIfPresent(id, (key, old) -> patched(old, patch)));
  }

  private static Contact patched(Contact old, ContactPatch patch) {
    return new Contact(
        patch.name().orElse(old.name()),
        patch.email().applyTo(old.email()),
        patch.birthday().applyTo(old.birthday()),
        patch.phones().orElse(old.phones()));
  }
}
