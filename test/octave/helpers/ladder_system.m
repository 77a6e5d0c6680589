## The paper's ladder equations, written out plainly, with the second ladder of
## a leaky dose.  dy = rhs (y, force); the state has a row a class, and the
## columns s, i, r_0 .. r_{k-1}, v_0 .. v_{k-1}.

function [rhs, susceptibility, doses] = ladder_system (m, eta)
  [c, f] = sirs_ladder (m);
  [~, plan] = sirs_reproduction_number (m);
  [n, k] = size (c);
  eta = eta .* ones (n, k);
  g = 1 - m.efficacy * (1 - f);
  sigma = [ones(n, 1), zeros(n, 1), f, g];
  on_levels = [zeros(n, 1), eta(:, 1:k-1)];
  dosing = [eta(:, k), zeros(n, 1), on_levels, on_levels];
  rhs = @(y, force) slope (y, force, m, plan.fractions', c, sigma, dosing);
  susceptibility = @(y) sum (sigma(:) .* y(:));
  doses = @(y) sum (dosing(:) .* y(:));
endfunction

function dy = slope (y, force, m, shares, c, sigma, dosing)
  k = columns (c);
  y = reshape (y, size (sigma));
  r = 2 + (1:k);
  v = r + k;
  dy = -(m.mu + force * sigma + dosing) .* y;
  dy(:, 1) += m.mu * shares + c(:, k) .* (y(:, r(k)) + y(:, v(k)));
  dy(:, 2) += force * sum (sigma .* y, 2) - m.gamma * y(:, 2);
  dy(:, r) += [m.gamma * y(:, 2), c(:, 1:k-1) .* y(:, r(1:k-1))] - c .* y(:, r);
  dy(:, v) += [sum(dosing .* y, 2), c(:, 1:k-1) .* y(:, v(1:k-1))] ...
              - c .* y(:, v);
  dy = dy(:);
endfunction
