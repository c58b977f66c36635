package com.acme;

import com.acme.api.Everything;
import com.acme.api.Login;
import com.acme.api.Manager;
import com.acme.api.Page;
import com.acme.api.Payment;
import com.acme.api.Result;
import com.acme.api.Role;
import com.acme.api.Route;
import com.acme.api.Shape;
import com.acme.api.Signup;
import com.acme.api.Tree;
import com.acme.api.User;
import com.acme.api.UserPatch;
import dev.ts2java.runtime.Nullish;
import jakarta.validation.Valid;
import java.util.List;
import java.util.stream.Stream;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** A controller that both web stacks can serve. */
@EnableAutoConfiguration
@RestController
public class Service {
  public record Own(User user, Nullish<String> note) {}

  public record Unrelated(int count) {}

  @GetMapping("/roles/{path}")
  List<Role> roles(
      @PathVariable Role path, @RequestParam List<Role> query, @RequestHeader Role header) {
    return Stream.of(List.of(path), query, List.of(header)).flatMap(List::stream).toList();
  }

  @GetMapping("/page")
  ResponseEntity<Page<User>> page() {
    return ResponseEntity.ok(new Page<>(List.of(), null));
  }

  @PostMapping("/user")
  User user(@Valid @RequestBody User body) {
    return body;
  }

  @PostMapping("/users")
  List<User> users(@Valid @RequestBody List<@Valid User> body) {
    return body;
  }

  @PostMapping("/patch")
  UserPatch patch(@RequestBody UserPatch body) {
    return body;
  }

  @PostMapping("/shape")
  Shape shape(@RequestBody Shape body) {
    return body;
  }

  @PostMapping("/result")
  Result result(@RequestBody Result body) {
    return body;
  }

  @PostMapping("/tree")
  Tree tree(@RequestBody Tree body) {
    return body;
  }

  @PostMapping("/manager")
  Manager manager(@RequestBody Manager body) {
    return body;
  }

  @PostMapping("/route")
  Route route(@RequestBody Route body) {
    return body;
  }

  @PostMapping("/everything")
  Everything everything(@RequestBody Everything body) {
    return body;
  }

  @PostMapping("/signup")
  Signup signup(@RequestBody Signup body) {
    return body;
  }

  @PostMapping("/pay")
  Payment pay(@RequestBody Payment body) {
    return body;
  }

  @PostMapping("/login")
  Login login(@RequestBody Login body) {
    return body;
  }

  @PostMapping("/own")
  Own own(@RequestBody Own body) {
    return body;
  }

  @PostMapping("/owns")
  Page<Own> owns(@RequestBody Page<Own> body) {
    return body;
  }

  @PostMapping("/unrelated")
  Unrelated unrelated(@RequestBody Unrelated body) {
    return body;
  }
}
